"""Algorithm 1 of the paper. Each file uses only those above it.

settings    its parameters, and the switches for what we add to it
planting    TryAddArrow and PlaceBlocks: a random walk for each arrow, then blocks along it
carving     CarveToUnique: clue every cell, then take away each clue that can go
algorithm   GenerateEvolomino: plant, carve, and try again until the grade is right
"""
