"""The cost of every pair: cut into blocks, solved here or on a cluster, and stored."""
