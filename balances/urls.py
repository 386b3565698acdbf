from django.urls import path

from .views import actions, pages

app_name = "balances"
urlpatterns = [
    path("balances/", pages.balance_list, name="list"),
    path("balances/new/", actions.choose_account, name="choose_account"),
    path("balances/add-funds/", actions.add_to_several, name="add_to_several"),
    path("balances/<slug:balance_id>/", pages.balance_detail, name="detail"),
    path("balances/<slug:balance_id>/add-funds/", actions.add_funds, name="add_funds"),
    path("balances/<slug:balance_id>/remove-funds/", actions.remove_funds, name="remove_funds"),
    path("balances/<slug:balance_id>/transfer/", actions.transfer, name="transfer"),
    path("balances/<slug:balance_id>/edit/", actions.edit, name="edit"),
    path("balances/<slug:balance_id>/map/", actions.map_campaigns, name="map"),
    path("balances/<slug:balance_id>/unmap/", actions.unmap_campaigns, name="unmap"),
    path("accounts/<slug:account_id>/new-balance/", actions.create, name="create"),
    path("campaigns/", pages.campaign_list, name="campaigns"),
    path("requests/<int:batch_id>/return/", actions.return_transfer, name="return_transfer"),
]
