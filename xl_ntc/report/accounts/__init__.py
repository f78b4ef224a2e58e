"""A module for each template, named as its package, with its ``ACCOUNT``.

``AS_A_PART`` holds what stays true where another template composes it.
"""
