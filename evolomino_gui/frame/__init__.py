"""What every activity stands in: commands, tabs, jobs, cards, dialogs, theme and settings."""
