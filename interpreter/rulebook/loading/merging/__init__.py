"""The third stage applies a chapter's templates and amendments, to give what each of its versions holds."""
