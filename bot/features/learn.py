"""/learn: the course."""

from bot.features import posing
from bot.practice import Answer, Mode, Posed, Run
from bot.storage import learners
from bot.turn import Turn, pick
from bot.views import learn as view
from bot.views.course import LESSONS

_NUMBERS = {str(number + 1): number for number in range(len(LESSONS))}


def learn(turn: Turn) -> None:
    if turn.incoming.text in _NUMBERS:
        open_lesson(turn, _NUMBERS[turn.incoming.text])
    elif turn.incoming.text:
        turn.say(view.contents(learners.get(turn.db, turn.user_id).lessons_done))
    else:
        resume(turn)


def resume(turn: Turn) -> None:
    if (done := learners.get(turn.db, turn.user_id).lessons_done) < len(LESSONS):
        open_lesson(turn, done)
    else:
        turn.say(view.contents(done))


def open_lesson(turn: Turn, number: int, *, in_place: bool = False) -> None:
    question = pick(LESSONS, number).question
    posing.pose(turn, question, Run(Mode.LESSON, number), view.lesson, in_place=in_place)


def list_lessons(turn: Turn, nonce: int) -> None:
    posing.close(turn, posing.tapped(turn, nonce, is_open=True, mode=Mode.LESSON))
    turn.show(view.contents(learners.get(turn.db, turn.user_id).lessons_done))


def go_on(turn: Turn, posed: Posed) -> None:
    run = posed.run
    open_lesson(turn, run.topic + run.correct, in_place=not run.correct)


def judge(turn: Turn, posed: Posed, answer: Answer) -> None:
    number = posed.run.topic
    if answer.is_right and number >= learners.get(turn.db, turn.user_id).lessons_done:
        learners.change(turn.db, turn.user_id, lessons_done=number + 1)
    turn.show(view.result(number, answer, posed.nonce, keeps_page=turn.incoming.is_tap))
