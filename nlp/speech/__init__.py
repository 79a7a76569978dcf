"""Spoken dates, stage by stage: decode the audio, transcribe it, weigh the transcripts."""
