"""The second stage turns one file's bytes into a document, with a syntax tree for each rule."""
