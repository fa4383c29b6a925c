"""The paper's claims, a module for each section. A printed form appears only as `printed=`, to be checked."""
