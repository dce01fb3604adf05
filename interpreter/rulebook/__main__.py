from rulebook.frontends.cli import main

main()
