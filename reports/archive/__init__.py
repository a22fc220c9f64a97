"""The archive of baselines, and the comparisons, trends and summaries drawn from it."""
