#include<stdio.h>
#include<ctype.h>
#include<string.h>
#include<math.h>
char s[50]; int top=-1;
float val[50]; int vtop=-1;
void push(char c){ s[++top]=c; }
char pop(){ return(s[top--]); }
int pr(char c)
{
	switch(c){
		case '#': return 0;
		case '(': return 1;
		case '+': case '-': return 2;
		case '*': case '/': return 3;
		case '^': return 4;
	}
}
int main()
{
	char infx[50],pofx[50],ch; int i=0,k=0;
	gets(infx);
	push('#');
	while((ch=infx[i++])!='\0'){
		if(ch==' ') continue;
		else if(ch=='(') push(ch);
		else if(isalnum(ch)) pofx[k++]=ch;
		else if(ch==')'){ while(s[top]!='(') pofx[k++]=pop(); pop(); }
		else{ while(pr(s[top])>=pr(ch)) pofx[k++]=pop(); push(ch); }
	}
	while(s[top]!='#') pofx[k++]=pop();
	pofx[k]=NULL;
	for(i=0;i<strlen(pofx);i++){
		if(isdigit(pofx[i])){ val[++vtop]=pofx[i]-48; continue; }
		float b=val[vtop--],a=val[vtop];
		val[vtop]=pofx[i]=='+'?a+b:pofx[i]=='-'?a-b:pofx[i]=='*'?a*b:pofx[i]=='/'?a/b:pow(a,b);
	}
	printf("%s = %s = %0.2f\n",infx,pofx,*val);
}
