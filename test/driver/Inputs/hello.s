write "hello'n"
