"""LibreOffice Calc: Basic wrappers → the extension's component → a worker in our own Python."""
