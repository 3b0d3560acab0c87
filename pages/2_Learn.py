from cover.ui.learn import learn_page

learn_page()
