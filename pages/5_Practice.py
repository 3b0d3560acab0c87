from cover.ui.pages import show_page

show_page("Practice")
