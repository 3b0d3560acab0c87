"""A static site: what `cover publish` writes, and the Python that then runs in its worker."""
