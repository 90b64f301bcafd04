"""What each audit concludes, as rows, tables and notes. `render.audits` draws and writes them."""
