"""Excel on Windows, through xlwings: the entry points, and the VBA that calls them."""
