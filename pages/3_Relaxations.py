from cover.ui.relaxations import relaxations_page

relaxations_page()
