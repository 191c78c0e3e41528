#include <stdio.h>
#include <limits.h>
#include <string.h>
#define INF INT_MAX
#define rep(i,n) for(int i=0;i<(n);++i)
typedef long long ll;
typedef enum {false,true} bool;

void dijkstra(int n,int g[][n],ll dist[]){
  bool done[n]; memset(done,false,sizeof(done));
  rep(i,n) dist[i]=i?INF:0;
  rep(k,n){
    int u=-1;
    rep(i,n) if(!done[i]&&(u==-1||dist[i]<dist[u])) u=i;
    done[u]=true;
    rep(v,n) if(g[u][v]&&dist[u]+g[u][v]<dist[v]) dist[v]=dist[u]+g[u][v];
  }
}
int main(){
  int n,m,a,b; scanf("%d%d",&n,&m);
  int g[n][n]; ll dist[n];
  memset(g,0,n*n*sizeof(int));
  while(m--){ scanf("%d %d",&a,&b); scanf("%d",*(g+a)+b); g[b][a]=g[a][b]; }
  dijkstra(n,g,dist);
  rep(i,n) dist[i]==INF?puts("unreachable"):printf("%c\t%lld\n",'A'+i,dist[i]);
}
