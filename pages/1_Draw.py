from cover.ui.draw import draw_page

draw_page()
