"""The entry point of the `phasecalc` command."""

import gc
import os


def main() -> None:
    # The matrices are tiny, so BLAS threads only cost start-up time, and they would fight in a parallel sweep.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.disable()  # Importing creates many objects and no garbage.
    try:
        from phasecalc.cli.main import run
    except KeyboardInterrupt:
        raise SystemExit(130) from None
    run()


if __name__ == "__main__":
    main()
