"""Documents and programs are kept on disk, so that a stage is repeated only for files that changed."""
