"""File formats, one a module. Readers turn a file into tables; `assemble` makes the instance."""
