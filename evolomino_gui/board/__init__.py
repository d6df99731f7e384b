"""The board on screen, and the one painter that also draws images and print."""
