"""The words by which a sheet says what a column or a row is. `word_of` spells them for look-up."""

from functools import lru_cache

from finance_portal.sheets.cells import Cell, simplify
from finance_portal.sheets.text import plain_words

_LONGEST_WORD = 100


def word_of(cell: Cell) -> str:
    """A cell in lower case, without accents or punctuation, unless a sign is all that it says."""
    if cell is None:
        return ""
    return _spell(f"{cell:g}" if isinstance(cell, float) else str(cell)[:_LONGEST_WORD])


@lru_cache(maxsize=4096)
def _spell(text: str) -> str:
    words = " ".join(plain_words(text))
    return words if any(map(str.isalpha, words)) else simplify(text)


def terms(listed: str) -> frozenset[str]:
    return frozenset(word_of(term) for term in listed.split(",") if term.strip())


# These leave no doubt, so they are read without asking.
ADDS = terms(
    """add, added, addition, add funds, top up, topup, increase, plus, +,
    ajout, ajouter, augmenter, augmentation, recharge, recharger, rechargement,
    hinzufügen, hinzufuegen, aufladen, aufladung, erhöhen, erhöhung, aufstocken, aufstockung"""
)
REMOVES = terms(
    """remove, removed, removal, remove funds, withdraw, withdrawal, decrease, reduce, reduction,
    deduct, deduction, subtract, minus, retirer, retrait, diminuer, diminution, réduire, enlever,
    entfernen, abziehen, abzug, reduzieren, reduzierung, verringern, kürzen, kürzung"""
)
REMOVAL_LISTS = terms(
    """refunds, removals, withdrawals, reductions, decreases, deductions, clawbacks, retraits,
    remboursements, diminutions, abzüge, kürzungen, reduzierungen, rückbuchungen, erstattungen"""
)
MAPS = terms(
    """map, add, link, attach, assign, associer, lier, rattacher, ajouter,
    zuordnen, verknüpfen, zuweisen, hinzufügen"""
)
UNMAPS = terms(
    """unmap, un-map, remove, unlink, detach, unassign, dissocier, délier, détacher, retirer,
    trennen, lösen, entfernen"""
)
# These tell a direction, but which one depends on whose books they are, or on the language.
DIRECTIONS = (
    ADDS
    | REMOVES
    | MAPS
    | UNMAPS
    | terms(
        """credit, debit, credits, debits, credited, debited, refund, refunds, refunded, reversal,
        reverse, clawback, claw back, chargeback, take back, take out, take off, pull, drawdown,
        return, withdrawn, withdrawals, removals, reductions, deductions, inflow, outflow,
        incoming, outgoing, money in, money out, paid in, paid out, funds in, funds out,
        transfer in, transfer out, positive, negative, less, cut, lower, delete, drop, defund,
        mapped, unmapped, linked, unlinked, connect, disconnect, include, exclude, dissociate,
        créditer, débiter, avoir, remboursement, rembourser, entrée, sortie, hausse, baisse,
        reprise, supprimer, suppression, déduire, soustraire, moins, soll, haben, gutschrift,
        lastschrift, belastung, einzahlung, auszahlung, erstattung, rückerstattung, rückbuchung,
        abbuchung, abbuchen, abheben, abhebung, entnahme, zugang, abgang, eingang, ausgang, senken,
        senkung, minderung, löschen, aufheben, añadir, quitar, retirar, retiro, restar, eliminar,
        reducir, disminuir, cargo, abono, debe, haber, débito, crédito, reembolso, devolución,
        entrada, salida, saída, vincular, desvincular, adicionar, remover, estorno, aggiungi,
        aggiungere, rimuovi, rimuovere, togliere, prelievo, addebito, accredito, dare, avere,
        rimborso, entrata, uscita, collega, scollega, toevoegen, verwijderen, afboeken, bijboeken,
        verlagen, verhogen, opname, debet, koppelen, ontkoppelen, dodaj, usuń, odejmij, wpłata,
        wypłata, zwrot, lägg till, ta bort, uttag, insättning, kredit, tilføj, fjern, ekle, çıkar,
        sweep, shrink, unload, deallocate, give back, pay back, payback, repayment, credit note,
        credit memo, write off, restitution, décaissement, rückzahlung, ausbuchung, rückführung,
        rücknahme, reducción, disminución, riduzione, storno, terugboeking, zmniejszenie,
        追加, 削除, 増額, 減額, 入金, 出金, 返金, 借方, 貸方, 解除, 增加, 减少, 추가, 차감"""
    )
)
# Each could also be initials or a grade, so they count only in a column of nothing else.
CODES = [
    terms(codes)
    for codes in ("cr, ct, dr, db, dt", "c, d", "s, h", "in, out", "up, down", "af, bij")
] + [terms(signs) for signs in ("+, -", "1, +1, -1", "↑, ↓", "▲, ▼")]
SIDE_CODES = terms("cr, dr, db, out")
KINDS = terms("type, kind, side, code, indicator, flag, nature, art, typ, kennzeichen, tipo")
# What else a heading such as "Amount to remove" or "Is refund?" may have.
FILLERS = terms(
    """amount, funds, value, sum, to, be, is, or, it, flag, montant, a, ou, au, du, de, betrag, zu,
    oder, importe, campaign, campagne, kampagne"""
)
DIRECTION_HEADINGS = terms(
    """action, direction, operation, sign, movement, instruction, add remove, in out, sens, signe,
    mouvement, aktion, richtung, vorgang, vorzeichen, buchungsart, bewegung, acción, operación,
    movimiento, azione, operazione, ação, operação, actie, akcja, operacja, åtgärd, handling,
    işlem, действие, операция, 操作, 区分, transaction type, change type, entry type, +/-,
    suunta, laji, tyyppi, irány, típus, směr, kierunek, rodzaj, soort, richting, riktning, tür,
    jenis, loại, τύπος, тип, вид, 类型, 類型, 方向, 種別, 구분, 유형"""
)
# Under these headings, "No" takes a campaign off its balance.
KEEPING = terms("keep, retain, stay, garder, conserver, behalten")
YES = terms("yes, y, x, true, 1, oui, o, vrai, ja, j, wahr, sí, ✓, ✔")
NO = terms("no, n, false, 0, non, faux, nein, falsch")

TIMING = terms(
    """date, when, effective, schedule, scheduled, start, starts, starting, live, due, timing,
    quand, échéance, effet, début, datum, wann, termin, stichtag, valuta, gültig, ab, beginn,
    fällig, fälligkeit, buchungsdatum, buchungstag, startdatum, ausführung, ausführungsdatum,
    fecha, vencimiento, ingangsdatum, 日付"""
)
ENDING = terms(
    """end, ends, ending, until, till, through, thru, expiry, expires, expiration, finish, stop,
    close, closes, closing, fin, jusqu, expire, ende, bis, enddatum, ablauf, ablaufdatum,
    laufzeitende, hasta, fine, scadenza, einde, einddatum, 終了日"""
)
# Dates under these words may lie ahead, and still are not those of the change.
OTHER_DATES = terms(
    """invoice, invoiced, review, runs, renewal, reminder, follow up, payment due, contract,
    campaign, flight, version, facture, relance, renouvellement, contrat, campagne, rechnung,
    rechnungsdatum, zahlungsziel, wiedervorlage, vertragsende, kampagnenstart, kampagnenende"""
)
BALANCE_ENDS = terms(
    """end, ends, expiry, expires, expiration, valid until, valid to, fin, ende, enddatum,
    ablaufdatum, gültig bis"""
)
DAYS = terms("day, jour, tag, día, giorno, dag")
UP_TO = terms("to, au, al, tot")
DURATIONS = terms("duration, length, term, durée, laufzeit, dauer, duración, durata, looptijd")
# Most sheets have such a column, for the day that a row was written down.
BARE_DATES = terms("datum")
# A heading with one of these words tells of the paperwork.
RECORD_KEEPING = terms(
    """created, creation, submitted, entered, approved, approval, updated, modified, signed,
    reviewed, received, exported, créé, saisie, modifié, erstellt, angelegt, geändert, erfasst"""
)
# Columns of people and of free text.
REMARKS = terms(
    """owner, by, contact, manager, requester, approver, initials, name, comment, comments, note,
    notes, remark, remarks, description, responsable, par, commentaire, commentaires, remarque,
    von, verantwortlich, bearbeiter, kommentar, bemerkung, notiz, anmerkung"""
)
# Columns that sort rows by who or what they are for, and so cannot say which way they go.
LABELS = terms(
    """account, advertiser, agency, brand, client, customer, company, entity, partner, supplier,
    vendor, retailer, store, site, campaign, product, sku, category, segment, sector, industry,
    vertical, channel, platform, format, placement, objective, region, country, market, territory,
    city, location, office, language, team, department, dept, division, unit, bu, group, desk,
    centre, center, project, program, programme, portfolio, analyst, buyer, planner, rep, lead,
    sales, clerk, controller, accountant, user, author, person, assignee, assigned, reviewer,
    requestor, submitter, preparer, sponsor, who, am, kam, csm, email, mail, status, state, stage,
    priority, urgency, tier, grade, rating, risk, level, size, tag, tags, label, colour, color,
    source, method, terms, bank, tax, vat, ledger, gl, reference, ref, id, ticket, period, month,
    quarter, season, frequency, reason, purpose, details, info, check, checked, sign off,
    holder, handler, staff, employee, event, promo, promotion, initiative, theme, topic, subject,
    title, why, justification, context, explanation, extra, misc, other, custom, internal,
    annonceur, agence, marque, société, entité, fournisseur, enseigne, magasin, campagne, produit,
    catégorie, rayon, canal, pays, marché, ville, équipe, service, département, projet, compte,
    demandeur, gestionnaire, commercial, auteur, propriétaire, valideur, statut, état, priorité,
    mode, mois, période, motif, objet, observations, kunde, kunden, agentur, marke, firma,
    gesellschaft, lieferant, filiale, kampagne, produkt, kategorie, gruppe, kanal, land, markt,
    standort, abteilung, bereich, stelle, projekt, konto, antragsteller, inhaber, eigentümer,
    sachbearbeiterin, bearbeiterin, mitarbeiter, anlass, thema, événement, chargé, suivi,
    besitzer, zuständig, prüfer, betreuer, priorität, monat, zeitraum, grund, zweck, hinweis,
    cliente, marca, propietario, responsabile, responsável, comentario, comentarios, notas,
    observaciones, commento, estado, stato, departamento, klant, eigenaar, opmerking, afdeling,
    klient, właściciel, uwagi, komentarz, kund, ägare, kommentti, megjegyzés, poznámka, açıklama,
    комментарий, ответственный, 担当者, 担当, 備考, メモ, 部署, 备注, 负责人, 비고, 담당자"""
)
# Under these, "Hair removal" is a name, and `C` and `D` are grades.
NAMED = terms(
    """brand, product, campaign, grade, tier, priority, rating, size, marque, produit, campagne,
    priorité, marke, produkt, kampagne, priorität"""
)
# Values that say what a row is for. Beside them, a heading such as "Type" is no direction.
PURPOSES = terms(
    """onsite, offsite, display, sponsored, search, video, banner, auction, preferred, open, brand,
    retail, media, trade, shopper, co op, coop, promo, promotion, seasonal, launch, always on,
    standard, premium, regular, monthly, quarterly, annual, recurring, one off, ad hoc, new,
    existing, renewal, prepaid, postpaid, internal, external, direct, agency, managed,
    self service, urgent, normal, high, medium, low, north, south, east, west, mensuel,
    ponctuel, monatlich, einmalig"""
)
REPLACING = terms(
    """new, revised, corrected, adjusted, final, approved, agreed, proposed, override, nouveau,
    nouvelle, révisé, corrigé, neu, neue, neuer, korrigiert, korrigierter"""
)
FORMER = terms("old, current, previous, last, was, ancien, actuel, alt, alter, bisher, aktuell")
AMOUNTS = terms("amount, sum, value, funds, deposit, budget, top, montant, somme, betrag, summe")
FEES = terms("fee, fees, rate, commission, margin, taux, frais, gebühr, satz, provision")
OTHER_RATES = terms(
    """fx, exchange, vat, tax, win, click, conversion, interest, level, share, growth, change,
    tva, mwst, ust"""
)
# As in "To balance".
ENDS_OF_TRANSFER = terms("to, from, source, target, destination, vers, depuis, nach, von, ziel")
BALANCES = terms("balance, solde, guthaben")
UNITS = terms("unit, units, scale, unité, échelle, einheit")
# A row that says one of these, and no more, is not meant to be sent as it stands.
STOPS = terms(
    """cancelled, canceled, cancel, void, voided, rejected, declined, denied, deleted, duplicate,
    do not send, don't send, do not upload, do not pay, do not process, do not use, not approved,
    on hold, hold, skip, ignore, annulé, annulée, refusé, rejeté, ne pas envoyer, doublon,
    storniert, storno, abgelehnt, nicht senden, nicht buchen, gesperrt, cancelado, anulado,
    annullato, geannuleerd, thousands, millions, cents, milliers, tausend, tsd, teur, keur, kusd"""
)
# Headings under which "No" means the same.
GATES = terms(
    """send, upload, process, apply, approved, include, confirmed, ok, envoyer, approuvé, validé,
    senden, freigabe, freigegeben, genehmigt"""
)
