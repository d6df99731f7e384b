"""Whatever writes a document out asks first if an offer is on the board in place of its draft.

Whatever writes the document itself calls `settle_offer` first.
"""

from PySide6.QtWidgets import QWidget

from evolomino.language import _
from evolomino_gui.frame.dialogs.prompts import Reply, ask
from evolomino_gui.workspace.document import Document
from evolomino_gui.workspace.workspace import Workspace


def settle_offer(window: QWidget, workspace: Workspace, document: Document) -> bool:
    """Afterwards the board shows what the document holds. False if the user cancels."""
    offer = document.shown_offer
    if offer is None:
        return True
    workspace.show(document)
    question = _("The board shows offer {number}, which is not part of your draft yet.")
    reply = ask(
        window, question.format(number=offer.number), _("Apply the Offer"), _("Use My Draft")
    )
    if reply == Reply.YES:
        workspace.apply_offer(offer)
    elif reply == Reply.NO:
        workspace.show_offer(None)
    return reply != Reply.CANCEL
