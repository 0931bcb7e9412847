"""Formulas. The expected values are worked by hand, by the rules of ECMA-376, part 1, 18.17."""

import pytest

from addin import InputError, NoSolution
from addin.cells import CellError
from workbooks.evaluate import Evaluator
from workbooks.formula import quoted

evaluate = Evaluator({"empty": None, "cells": [[1.0], [None], ["a"]]}, {"twice": "2*COUNT(cells)"})


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("=1 + 2*3 - 4/8", 6.5),
        ("(1+2)*3", 9),
        ("-2^2", 4),
        ("2^3^2", 64),
        ("2*-3", -6),
        ("1.5E-3", 0.0015),
        ('"a""b"&1+1&TRUE', 'a"b2TRUE'),
        ('"A"="a"', True),
        ('"1">9', True),
        ('AND(empty="",empty=0,NOT(1<>1))', True),
        ("{1,-2;3,4}*{10,1}", [[10, -2], [30, 4]]),
        ("MAX(IFERROR(6/cells,0))", 6),
        ("COUNTA(cells)&ROWS(cells)&twice", "232"),
        ('IF(1>2,no_such_name,TRIM(" a  b "))', "a b"),
        ('IF(SUM(cells,2)>3,"safe")', False),
        ("IF({1,0},2,3)", [[2, 3]]),
        ("sqrt(ABS(-16))+RADIANS(180)/PI()", 5),
        ("1/0+1", CellError("#DIV/0!")),
        ("SQRT(-1)", CellError("#NUM!")),
        ("1E308*10", CellError("#NUM!")),
        ('"x"+1', CellError("#VALUE!")),
        ('"nan"+1', CellError("#VALUE!")),
        ("ISERROR(#N/A)", True),
    ],
)
def test_operators_and_built_in_functions(formula, expected):
    assert evaluate(formula) == expected


def test_an_error_keeps_its_first_cause_through_other_calls():
    error = evaluate("UFRAME_INERTIA(CHORD_DELTA(680,-1,1,1),230,2000)")
    assert error.code == "#VALUE!"
    assert isinstance(error.cause, NoSolution)


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("", "ends; expected a value"),
        ("1+", 'ends after "1\\+"'),
        ("CHORD_S(1", 'expected "\\)"'),
        ("CHORD_S(1))", "brackets"),
        ('"open', "quotation marks"),
        ("1 2", 'has "2" after "1"'),
        ("UFRAME_DELTA(230;4820;2000)", "Use commas"),
        ("{1,2;3}", "differ in length"),
        ("{{1,2},3}", "inside a list"),
        ("CHORD_S(A1:A4)", '"A1:A4", but there are no cells'),
        ("CHORD_Z(1)", "no function"),
        ("SQRT(1,2)", "SQRT has 2 arguments"),
        ("(" * 5000, "cannot be read"),
        ("+".join("1" * 5000), "too long"),
    ],
    ids=lambda text: text[:20],
)
def test_a_faulty_formula_is_explained(formula, message):
    with pytest.raises(InputError, match=message):
        evaluate(formula)


def test_a_long_text_is_split_for_excel():
    text = 'a "long" text ' * 50
    assert evaluate(quoted(text)) == text
    assert quoted(text).count("&") == 2
