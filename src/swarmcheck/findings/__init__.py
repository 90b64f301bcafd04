"""What we conclude from the runs, as plain data: tables of judged cells, and short answers."""
