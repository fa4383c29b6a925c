"""The cheapest two burns."""
