from cover.ui.pages import play_page

play_page()
