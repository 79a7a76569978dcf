import io
from pathlib import Path

import av
import numpy as np

from nlp.speech.audio import SAMPLE_RATE_HZ, decode


def clip(name):
    return (Path(__file__).parents[1] / "clips" / f"{name}.ogg").read_bytes()


def encode(samples, container="ogg", codec="libopus", *, video=False):
    """Write 16 kHz mono samples as a file of another kind."""
    frame = av.AudioFrame.from_ndarray(samples[None], format="s16", layout="mono")
    frame.sample_rate = SAMPLE_RATE_HZ
    file = io.BytesIO()
    with av.open(file, "w", format=container) as output:
        if video:
            picture = output.add_stream("mpeg4", 1, width=64, height=64)
        sound = output.add_stream(codec, 48_000, layout="stereo")
        if video:
            output.mux([*picture.encode(av.VideoFrame(64, 64, "yuv420p")), *picture.encode(None)])
        output.mux([*sound.encode(frame), *sound.encode(None)])
    return file.getvalue()


def converted(name, container, codec, **options):
    return encode(np.frombuffer(decode(clip(name)), np.int16), container, codec, **options)


def silence(seconds):
    return encode(np.zeros(seconds * SAMPLE_RATE_HZ, np.int16))


def strung_together(*names):
    return np.frombuffer(b"".join(decode(clip(name)) for name in names), np.int16)


def noisy_minute():
    """Speech under heavy noise, which is what costs Vosk the most."""
    speech = strung_together(*["talk", "wall", "offset", "moon"] * 6)[: 59 * SAMPLE_RATE_HZ]
    return encode(
        speech // 2 + np.random.default_rng(1).integers(-5000, 5000, len(speech), np.int16)
    )
