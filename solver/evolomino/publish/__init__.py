"""Getting puzzles ready for other people.

verifying    a pack verified and graded, without what the setter drew
web          one web page that plays a puzzle or a pack
web_words    its words
web_stills   what it shows where no script runs
links        Penpa+ links, and lists of links with titles
answer_key   the short code that a contest asks for
layout       what a picture or a booklet shows
pages        which boards go on which page of a booklet, and how large
rule_sheet   the rules, in words and in a picture
"""
