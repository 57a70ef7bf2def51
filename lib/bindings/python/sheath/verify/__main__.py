"""python3 -m sheath.verify is sheath-compare."""
import sys

from .command import main

sys.exit(main())
