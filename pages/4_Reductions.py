from cover.ui.reductions import reductions_page

reductions_page()
