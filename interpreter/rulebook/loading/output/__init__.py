"""Loading ends in a program, which is plain data. These modules hold it and give its types."""
