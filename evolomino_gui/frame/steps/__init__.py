"""Showing a step of reasoning, for hints, lessons and the solving path.

pages      a step as words, an overlay and small pictures of its cases: plain data
picturing  what the board shows for one step
legend     what each symbol on such a page means
view       the widget that shows a page's words, cases and legend
"""
