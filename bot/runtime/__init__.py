"""Moves updates into the job queue, through the features, and out to Telegram."""
