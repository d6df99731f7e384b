"""The integer linear program of Nikolaev and Myasnikov (arXiv 2603.09483, section 2)."""
