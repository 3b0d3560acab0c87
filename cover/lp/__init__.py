"""The LP relaxations and the integer program: built here, solved by HiGHS."""
