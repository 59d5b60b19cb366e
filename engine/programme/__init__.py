"""The whole field: the back-test of the failure forecast, and the year's budget."""
