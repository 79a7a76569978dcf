"""What an operator can graph."""

from prometheus_client import Counter, Gauge, Histogram

UPDATES = Counter("calamity_updates", "Updates received from Telegram")
READINGS = Counter("calamity_readings", "Messages read for a date", ["source", "status"])
FAILURES = Counter("calamity_failures", "Jobs that went wrong", ["outcome"])
LATENCY = Histogram("calamity_latency_seconds", "From an update's arrival to its reply", ["kind"])
QUEUE_DEPTH = Gauge("calamity_queue_depth", "Jobs waiting or running", ["kind"])
