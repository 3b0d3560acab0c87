"""One module for each kind of file. catalogue.py lists them."""
