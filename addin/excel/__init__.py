"""Excel on Windows, through xlwings: the entry points, and the add-in that calls them."""
