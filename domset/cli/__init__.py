"""The `domset` command. Each module here adds one subcommand with `add_to(commands)`."""
