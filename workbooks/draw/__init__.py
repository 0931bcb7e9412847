"""Put the blocks of a declaration on a canvas, a file for each kind of block."""
