"""What the whole field gives each line: its failure forecast, its adjusted rate, its prices."""
