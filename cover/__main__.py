import sys

from cover.cli import main

sys.exit(main())
