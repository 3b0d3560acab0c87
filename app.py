from cover.ui.play import play_page

play_page()
