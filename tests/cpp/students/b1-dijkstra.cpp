#include <bits/stdc++.h>
using namespace std;
#define ll long long
#define pb push_back
#define F first
#define S second
#define all(x) (x).begin(), (x).end()
#define rep(i,a,b) for(int i=a;i<(b);++i)
typedef pair<ll,int> pli;
const int N = 1e3+5;
const ll INF = 1e18;
vector<pair<int,int>> adj[N];
int par[N];
int main(){
    ios_base::sync_with_stdio(false); cin.tie(NULL); cout.tie(0);
    int n,m; cin>>n>>m;
    rep(i,0,m){ int u,v,w; cin>>u>>v>>w; adj[u].pb({v,w}); adj[v].pb(make_pair(u,w)); }
    vector<ll> d(n+1,INF);
    memset(par,-1,sizeof(par));
    priority_queue<pli,vector<pli>,greater<pli>> pq;
    pq.push({d[1]=0,1});
    while(!pq.empty()){
        auto [du,u]=pq.top(); pq.pop();
        if(du!=d[u]) continue;
        for(auto &e:adj[u]) if(d[e.F]>du+e.S){ d[e.F]=du+e.S; par[e.F]=u; pq.emplace(d[e.F],e.F); }
    }
    if(d[n]==INF) return cout<<-1,0;
    vector<int> path;
    for(int v=n;~v;v=par[v]) path.pb(v);
    reverse(all(path));
    rep(i,0,(int)path.size()) cout<<path[i]<<" \n"[i+1==(int)path.size()];
    cout<<*max_element(d.begin()+1,d.end())<<"\n";
}
