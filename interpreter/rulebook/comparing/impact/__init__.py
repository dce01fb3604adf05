"""Stage 3 finds whose answers may differ, and on which days. Whatever is not proved the same is reported."""
