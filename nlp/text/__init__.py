"""Typed dates, stage by stage: normalise, translate, find, resolve."""
