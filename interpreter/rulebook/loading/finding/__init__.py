"""The first stage finds a book's files, in a folder, in git or in a book that it extends, and reads their bytes."""
